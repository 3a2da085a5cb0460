/** What the clinic keeps: patients, sessions and results. */
@NullMarked
package org.hearken.patients;

import org.jspecify.annotations.NullMarked;
