package org.hearken.app.exchange;

import java.util.List;
import java.util.Optional;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** LOINC's codes for thresholds by air conduction. */
final class Loinc {
  static final String SYSTEM = "http://loinc.org";

  private static final List<Integer> HZ = List.of(250, 500, 1000, 2000, 3000, 4000, 6000, 8000);
  private static final List<String> LEFT =
      List.of(
          "91375-6", "89024-4", "89016-0", "89018-6", "89020-2", "89022-8", "89026-9", "89028-5");
  private static final List<String> RIGHT =
      List.of(
          "91374-9", "89025-1", "89017-8", "89019-4", "89021-0", "89023-6", "89027-7", "89029-3");

  private Loinc() {}

  /** Empty for bone, the sound field and other frequencies, which these codes would misname. */
  static Optional<String> of(AudiogramPoint point) {
    int place = HZ.indexOf(point.hz());
    boolean earphone =
        point.transducer() != Transducer.BONE && point.transducer() != Transducer.SOUND_FIELD;
    if (place < 0 || !earphone || point.ear() == Ear.BOTH) {
      return Optional.empty();
    }
    return Optional.of((point.ear() == Ear.LEFT ? LEFT : RIGHT).get(place));
  }
}
