package org.wizeye.script;

/** The links of a machine whose program calls {@code Thr_Register}. */
record Sharing(Links ints, Links floats) {
  static Sharing of(Machine machine) {
    return new Sharing(
        new Links(
            new Links.Memory() {
              @Override
              public double get(int address) {
                return machine.ints[address];
              }

              @Override
              public void set(int address, double value) {
                machine.ints[address] = (int) value;
              }
            }),
        new Links(
            new Links.Memory() {
              @Override
              public double get(int address) {
                return machine.floats[address];
              }

              @Override
              public void set(int address, double value) {
                machine.floats[address] = value;
              }
            }));
  }
}
