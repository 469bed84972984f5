package org.wizeye.api.operator;

import org.osgi.annotation.versioning.ProviderType;

/** The scene's objects, surfaces and camera. Safe to share between threads. */
@ProviderType
public interface SceneFacts {}
