/** Proves that stored code can do no more than WizPL can. */
@Export
@Version("1.0.0")
@NullMarked
package org.wizeye.script.verification;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
