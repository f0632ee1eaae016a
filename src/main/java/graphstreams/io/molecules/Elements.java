package graphstreams.io.molecules;

import graphstreams.Internal;
import java.util.Locale;

/** The elements by atomic number, with 0 for the wildcard, and the labels made from them. */
@Internal
public final class Elements {
  static final int H = 1;
  static final int B = 5;
  static final int C = 6;
  static final int N = 7;
  static final int O = 8;
  static final int F = 9;
  static final int SI = 14;
  static final int P = 15;
  static final int S = 16;
  static final int CL = 17;
  static final int GE = 32;
  static final int AS = 33;
  static final int SE = 34;
  static final int BR = 35;
  static final int SB = 51;
  static final int TE = 52;
  static final int I = 53;

  private static final String[] SYMBOLS =
      ("* H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As"
              + " Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm"
              + " Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra"
              + " Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc"
              + " Lv Ts Og")
          .split(" ");
  private static final String[] AROMATIC_SYMBOLS = new String[SYMBOLS.length];
  private static final byte[] BY_LETTERS = new byte[26 * 27];

  static {
    for (int element = 0; element < SYMBOLS.length; element++) {
      String symbol = SYMBOLS[element].intern();
      SYMBOLS[element] = symbol;
      AROMATIC_SYMBOLS[element] = symbol.toLowerCase(Locale.ROOT).intern();
      if (element > 0) {
        BY_LETTERS[slot(symbol.charAt(0), symbol.length() > 1 ? symbol.charAt(1) : 0)] =
            (byte) element;
      }
    }
    BY_LETTERS[slot('D', 0)] = H;
    BY_LETTERS[slot('T', 0)] = H;
  }

  private Elements() {}

  /** The element with this capital and this small letter (0 for none), or 0 if there is none. */
  public static int of(int capital, int small) {
    boolean letters =
        capital >= 'A' && capital <= 'Z' && (small == 0 || (small >= 'a' && small <= 'z'));
    return letters ? BY_LETTERS[slot(capital, small)] : 0;
  }

  static String label(int element, boolean aromatic, int charge) {
    String symbol = (aromatic ? AROMATIC_SYMBOLS : SYMBOLS)[element];
    if (charge == 0) {
      return symbol;
    }
    String size = Math.abs(charge) == 1 ? "" : String.valueOf(Math.abs(charge));
    return (symbol + (charge > 0 ? "+" : "-") + size).intern();
  }

  private static int slot(int capital, int small) {
    return 27 * (capital - 'A') + (small == 0 ? 0 : small - 'a' + 1);
  }
}
