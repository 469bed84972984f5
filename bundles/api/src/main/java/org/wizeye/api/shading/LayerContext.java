package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** What a layer knows beyond the point itself. */
@ProviderType
public interface LayerContext {}
