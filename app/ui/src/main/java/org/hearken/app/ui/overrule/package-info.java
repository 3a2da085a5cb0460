/** The one sheet on which an audiologist overrules a run or a threshold, from any screen. */
@NullMarked
package org.hearken.app.ui.overrule;

import org.jspecify.annotations.NullMarked;
