package org.hearken.patients;

import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** A place on the audiogram. */
public record AudiogramPoint(Ear ear, Transducer transducer, int hz) {}
