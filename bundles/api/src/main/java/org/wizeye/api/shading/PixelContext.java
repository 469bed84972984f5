package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** The pixel that is being sampled, and the pass that it belongs to. */
@ProviderType
public interface PixelContext {}
