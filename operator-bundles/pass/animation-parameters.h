// What SetPassAnimation in motion.h reads. Include parameters.h first.
TEXT("string", "Animation", "One of the model's clips, or none for its pose at rest. Empty plays the first, with any that drive other things.");
CHECK("Loop", 0, "Starts the model's animation again at its end.");
