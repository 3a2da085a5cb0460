/** The guided equipment self-test. */
@NullMarked
package org.hearken.app.ui.selftest;

import org.jspecify.annotations.NullMarked;
