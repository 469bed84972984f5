package org.wizeye.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;

/** Keys are stored in bundles, so they must never change. */
final class SignatureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FUNCTION | color trace(point from, vector direction) | color trace(point, vector)      | (Call,Triple,Triple,Triple)void
          FUNCTION | int f( const vector ptr, float ptr x )    | int f(vector ptr, float ptr)    | (Call,Triple,double[])int
          FUNCTION | void printf(string pattern, ...)          | void printf(string, ...)        | (Call,String,Object[])void
          FUNCTION | matrix LOP.Frame(ThrHandle handle)        | matrix LOP.Frame(int)           | (Call,int,double[])void
          FUNCTION | Displacement::Process()                   | void Displacement::Process()    | (Call)void
          FUNCTION | float LOP.Func(string name, ptr ...)      | float LOP.Func(string, ...)     | (Call,String,Object[])double
          VARIABLE | point P                                   | point P                         | (Call)Triple
          LOOP     | forlsamples                               | loop forlsamples                | (Call,int)boolean
          LOOP     | foreach(CurROP.CustomParm)                | loop foreach(CurROP.CustomParm) | (Call,int)boolean
          LOOP     | forgather(int handle)                     | loop forgather(int)             | (Call,int,int)boolean
          """)
  void hasItsKeyAndItsJavaType(Signature.Form form, String text, String key, String javaType) {
    assertEquals(key, Signature.parse(form, text).key());
    assertEquals(javaType, Signature.parse(form, text).methodType().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "colour f()", "void f(float", "void f(..., int n)", "void f(int a,)"})
  void refusesWhatIsMalformed(String text) {
    assertEquals(
        "\"" + text + "\" is not a WizPL signature",
        assertThrows(WizEyeException.class, () -> Signature.parse(Signature.Form.FUNCTION, text))
            .getMessage());
  }
}
