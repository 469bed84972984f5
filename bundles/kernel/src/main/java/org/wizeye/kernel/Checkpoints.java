package org.wizeye.kernel;

/** How a job saves its progress, and takes it up again. */
public record Checkpoints(boolean resume) {}
