package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.theory.Theory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A theory that is made on its first use. 2p-kt passes many around that nobody reads. */
final class LazyTheory implements InvocationHandler {
  private final Supplier<Theory> maker;
  private @Nullable Theory made;

  private LazyTheory(Supplier<Theory> maker) {
    this.maker = maker;
  }

  static Theory of(Supplier<Theory> maker) {
    return (Theory)
        Proxy.newProxyInstance(
            Theory.class.getClassLoader(), new Class<?>[] {Theory.class}, new LazyTheory(maker));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws Throwable {
    if (made == null) {
      made = maker.get();
    }
    try {
      return method.invoke(made, args);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
