package org.hearken.app.programme;

import java.util.List;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;

/** The operator's order for a grid of speech sounds by level. */
public record AidedOrder(
    Ear ear, boolean aided, List<String> sounds, List<DbSpl> levels, boolean loudConfirmed) {}
