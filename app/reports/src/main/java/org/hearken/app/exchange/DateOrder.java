package org.hearken.app.exchange;

/** How to read 01/02/2024. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
