package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** Bends the normal of a point as if its surface had been displaced. */
@ProviderType
public interface Bumps {}
