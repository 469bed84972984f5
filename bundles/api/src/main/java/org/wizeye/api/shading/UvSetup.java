package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/** How a material or a property asks for UV rendering. */
@ProviderType
public interface UvSetup {}
