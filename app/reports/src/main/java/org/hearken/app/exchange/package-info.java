/** Patient lists coming in, and results going out as CSV and FHIR. */
@NullMarked
package org.hearken.app.exchange;

import org.jspecify.annotations.NullMarked;
