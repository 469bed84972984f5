package org.wizeye.scene.importing;

/** The numbers and colours of the Standard MOP, with their ranges. */
public enum Standard {
  BASE_COLOR("BaseColor", 0, 1),
  OPACITY("Opacity", 0, 1),
  ALPHA_CUTOFF("AlphaCutoff", 0, 1),
  METALLIC("Metallic", 0, 1),
  ROUGHNESS("Roughness", 0, 1),
  EMISSION("Emission"),
  BACK_EMISSION("BackEmission", 0, 1),
  NORMAL("Normal", 0, 1),
  NORMAL_SCALE("NormalScale"),
  NORMAL_CHANNEL("NormalChannel"),
  OCCLUSION("Occlusion", 0, 1),
  OCCLUSION_STRENGTH("OcclusionStrength", 0, 1),
  IOR("IOR", 1, 1000),
  SPECULAR("Specular", 0, 1),
  SPECULAR_COLOR("SpecularColor"),
  TRANSMISSION("Transmission", 0, 1),
  SOLID("Solid", 0, 1),
  ATTENUATION_COLOR("AttenuationColor", 0, 1),
  ATTENUATION_DISTANCE("AttenuationDistance"),
  CLEARCOAT("Clearcoat", 0, 1),
  CLEARCOAT_ROUGHNESS("ClearcoatRoughness", 0, 1),
  CLEARCOAT_NORMAL("ClearcoatNormal", 0, 1),
  CLEARCOAT_NORMAL_SCALE("ClearcoatNormalScale"),
  SHEEN_COLOR("SheenColor", 0, 1),
  SHEEN_ROUGHNESS("SheenRoughness", 0, 1),
  DOUBLE_SIDED("DoubleSided", 0, 1),
  UNLIT("Unlit", 0, 1),
  BUMP("Bump"),
  BUMP_HEIGHT("BumpHeight", -Float.MAX_VALUE, Float.MAX_VALUE),
  DISPLACEMENT("Displacement"),
  DISPLACEMENT_HEIGHT("DisplacementHeight", -Float.MAX_VALUE, Float.MAX_VALUE),
  DISPLACEMENT_MIDLEVEL("DisplacementMidlevel", -Float.MAX_VALUE, Float.MAX_VALUE);

  final String parameter;
  private final double least;
  private final double greatest;

  Standard(String parameter) {
    this(parameter, 0, Float.MAX_VALUE);
  }

  Standard(String parameter, double least, double greatest) {
    this.parameter = parameter;
    this.least = least;
    this.greatest = greatest;
  }

  double clamp(double value) {
    return Math.clamp(value, least, greatest);
  }
}
