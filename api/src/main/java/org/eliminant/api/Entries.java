package org.eliminant.api;

/**
 * The entries of a matrix as a function of their place.
 *
 * @param <T> the type of an entry
 */
@FunctionalInterface
public interface Entries<T> {
  /** The entry in a row and a column, both counted from 0. */
  T get(int row, int column);
}
