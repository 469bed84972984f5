package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;

/** What a pass renders into texture space. */
@ProviderType
public interface Baking {}
