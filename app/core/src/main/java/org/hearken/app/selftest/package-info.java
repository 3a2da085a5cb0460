/**
 * The equipment self-test: its steps, their limits and their verdicts. No patient is ever
 * connected.
 */
@NullMarked
package org.hearken.app.selftest;

import org.jspecify.annotations.NullMarked;
