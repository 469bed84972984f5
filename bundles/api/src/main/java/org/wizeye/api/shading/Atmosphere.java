package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** What the ROPs do to the ray of one context. */
@ProviderType
public interface Atmosphere {}
