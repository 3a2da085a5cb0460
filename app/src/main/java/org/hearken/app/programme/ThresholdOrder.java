package org.hearken.app.programme;

import java.util.List;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/**
 * The operator's order for an automatic audiogram.
 *
 * @param loudest the ceiling for stimulus and masker alike
 * @param loudConfirmed whether the operator has confirmed a ceiling above 80 dB HL
 * @param masking whether to mask the other ear wherever it could answer
 */
public record ThresholdOrder(
    List<Ear> ears,
    List<Integer> frequenciesHz,
    Transducer transducer,
    SearchKind search,
    DbHl loudest,
    boolean loudConfirmed,
    boolean masking) {}
