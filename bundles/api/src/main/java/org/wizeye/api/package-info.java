/** What all parts of the API share: triples, failures and the console. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
