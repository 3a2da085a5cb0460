package org.hearken.app.benchmark;

import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.SampleSink;

/** Puts a listener on a driver's audio and samples, and leaves the rest of it as it is. */
record Tap(UnaryOperator<AudioSource> audio, UnaryOperator<SampleSink> samples) {
  Device on(Device driver) {
    return (Device)
        Proxy.newProxyInstance(
            Device.class.getClassLoader(),
            new Class<?>[] {Device.class},
            (proxy, method, args) ->
                method.getName().equals("start")
                    ? method.invoke(
                        driver,
                        audio.apply((AudioSource) args[0]),
                        samples.apply((SampleSink) args[1]))
                    : method.invoke(driver, args));
  }
}
