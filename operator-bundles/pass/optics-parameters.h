// What SetPassOptics in motion.h reads. Include parameters.h first.
FLOAT("Aperture", 0, 0, 1e12, "The lens's diameter in scene units, for depth of field. 0 leaves it to FStop.");
FLOAT("FStop", 0, 0, 1000, "The f-number of a full-frame camera, in a scene of metres. 0 is a pinhole.");
FLOAT("Blades", 0, 0, 64, "The corners of the aperture, 3 or more. 0 makes it round.");
FLOAT("FocusDistance", 0, 0, 1e30, "What is sharp, along the camera's axis. 0 takes what is seen nearest the picture's middle.");
TEXT("string", "FocusObject", "An object, camera or lamp that stays sharp, whatever the FocusDistance.");
FLOAT("Shutter", 0, 0, 1000, "How long the shutter is open, in frames, for motion blur. Film uses 0.5.");
FLOAT("ShutterOffset", 0, -1000, 1000, "The middle of that time, in frames after the frame's own.");
FLOAT("MotionSteps", 4, 1, 64, "The straight pieces that each movement is cut into while the shutter is open.");
CHECK("BlurCamera", 1, "Lets the shutter blur the camera's movement.");
CHECK("BlurObjects", 1, "Lets the shutter blur the movement of objects and particles.");
