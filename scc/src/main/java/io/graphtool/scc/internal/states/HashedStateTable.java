package io.graphtool.scc.internal.states;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The table for states that are objects: a hash table split into stripes, each with its own lock
 * (<i>Parallel data structures</i>, section 9.2). A lock for each bucket would forbid rehashing; a
 * stripe is a whole table and grows under its own lock. States are compared by {@code equals}.
 *
 * <p>Open addressing turns quadratic where many states have one hash code, as the longs {@code x <<
 * 32 | y} do. So it holds only the first state of each code. The others go to a {@link HashMap},
 * which keeps them in a tree if they are comparable.
 *
 * <p><b>Invariant.</b> A state's hash fixes its stripe for good, and a stripe is touched only under
 * its lock, where every operation takes effect.
 *
 * <p><b>Progress.</b> Blocking. An operation holds one lock, so there is no deadlock.
 */
public final class HashedStateTable<S> implements StateTable<S> {
  private static final int STRIPE_COUNT = 256;

  private final Stripe[] stripes;

  public HashedStateTable() {
    this(STRIPE_COUNT);
  }

  HashedStateTable(int stripeCount) {
    stripes = new Stripe[stripeCount];
    for (int stripe = 0; stripe < stripeCount; stripe++) {
      stripes[stripe] = new Stripe();
    }
  }

  @Override
  public int find(S state) {
    int hash = hash(state);
    Stripe stripe = stripes[hash & (stripes.length - 1)];
    synchronized (stripe) {
      return stripe.find(state, hash);
    }
  }

  @Override
  public int intern(S state, ToIntFunction<S> numbering) {
    int hash = hash(state);
    Stripe stripe = stripes[hash & (stripes.length - 1)];
    synchronized (stripe) {
      int number = stripe.find(state, hash);
      if (number == ABSENT) {
        refuseArray(state);
        number = numbering.applyAsInt(state);
        stripe.add(state, hash, number);
      }
      return number;
    }
  }

  /** One to one. The low bits pick the stripe, and the high bits the slot. */
  private static int hash(Object state) {
    return HashCommon.murmurHash3(state.hashCode());
  }

  private static void refuseArray(Object state) {
    if (state.getClass().isArray()) {
      throw new IllegalArgumentException(
          "arrays cannot be hashed as states, since an array equals only itself: use ofOrdered with"
              + " Arrays::compare, or wrap them in a class with equals and hashCode");
    }
  }

  private static final class Stripe {
    private final Map<Object, Integer> colliding = new HashMap<>();
    private @Nullable Object[] states = new Object[2];

    /** The hash of a slot's state, and then its number. */
    private int[] hashesAndNumbers = new int[2 * states.length];

    private int size;

    int find(Object state, int hash) {
      int slot = slotOf(hash);
      if (states[slot] == null) {
        return ABSENT;
      }
      return state.equals(states[slot])
          ? hashesAndNumbers[2 * slot + 1]
          : colliding.getOrDefault(state, ABSENT);
    }

    void add(Object state, int hash, int number) {
      if (states[slotOf(hash)] != null) {
        colliding.put(state, number);
        return;
      }
      put(state, hash, number);
      if (++size >= states.length - states.length / 4) {
        grow();
      }
    }

    /** Returns the slot that has this hash, or else the free one where it belongs. */
    private int slotOf(int hash) {
      int slot = (int) ((Integer.toUnsignedLong(hash) * states.length) >>> 32);
      while (states[slot] != null && hashesAndNumbers[2 * slot] != hash) {
        slot = (slot + 1) & (states.length - 1);
      }
      return slot;
    }

    private void put(Object state, int hash, int number) {
      int slot = slotOf(hash);
      states[slot] = state;
      hashesAndNumbers[2 * slot] = hash;
      hashesAndNumbers[2 * slot + 1] = number;
    }

    private void grow() {
      @Nullable Object[] oldStates = states;
      int[] old = hashesAndNumbers;
      hashesAndNumbers = new int[2 * old.length];
      states = new Object[2 * oldStates.length];
      for (int slot = 0; slot < oldStates.length; slot++) {
        Object state = oldStates[slot];
        if (state != null) {
          put(state, old[2 * slot], old[2 * slot + 1]);
        }
      }
    }
  }
}
