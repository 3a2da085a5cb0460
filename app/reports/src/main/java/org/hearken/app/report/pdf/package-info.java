/** Pages, text, tables and plots on PDFBox. Nothing here knows what a report says. */
@NullMarked
package org.hearken.app.report.pdf;

import org.jspecify.annotations.NullMarked;
