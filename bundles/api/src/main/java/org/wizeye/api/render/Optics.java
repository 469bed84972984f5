package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;

/** A pass's depth of field and motion blur. */
@ProviderType
public interface Optics {}
