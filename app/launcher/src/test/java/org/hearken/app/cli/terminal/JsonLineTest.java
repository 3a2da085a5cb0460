package org.hearken.app.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.hearken.stimulus.Ear;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JsonLineTest {
  record Plain(
      String text,
      long count,
      @Nullable Double missing,
      boolean yes,
      List<Double> uv,
      Map<Object, Object> more) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Sparse(@Nullable String missing, int kept) {}

  record Partial(@JsonIgnore String hidden, int kept) {}

  @Test
  void writesWhatJacksonsMapperWrites() throws IOException {
    Plain result =
        new Plain(
            "\"Пример\"\n\\",
            1L << 40,
            null,
            true,
            List.of(0.1, -3e-75, Double.NaN),
            Map.of(
                "sparse",
                new Sparse(null, 1),
                500,
                new Partial("secret", 2),
                Ear.LEFT,
                Ear.RIGHT,
                "array",
                new double[] {1.5},
                "none",
                List.of()));
    assertThat(JsonLine.of(result)).isEqualTo(new ObjectMapper().writeValueAsString(result));
  }
}
