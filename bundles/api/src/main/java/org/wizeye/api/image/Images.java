package org.wizeye.api.image;

import org.osgi.annotation.versioning.ProviderType;

/** The images in the cache, for one operator. */
@ProviderType
public interface Images {}
