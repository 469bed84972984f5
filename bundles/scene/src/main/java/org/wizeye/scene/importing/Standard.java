package org.wizeye.scene.importing;

/** The numbers and colours of the Standard MOP, with their defaults and ranges. */
public enum Standard {
  BASE_COLOR("BaseColor", 0.8, 0, 1),
  OPACITY("Opacity", 1, 0, 1),
  ALPHA_CUTOFF("AlphaCutoff", 0.5, 0, 1),
  METALLIC("Metallic", 0, 0, 1),
  ROUGHNESS("Roughness", 0.5, 0, 1),
  EMISSION("Emission", 0),
  NORMAL_SCALE("NormalScale", 1),
  NORMAL_CHANNEL("NormalChannel", 0),
  OCCLUSION("Occlusion", 1, 0, 1),
  OCCLUSION_STRENGTH("OcclusionStrength", 1, 0, 1),
  IOR("IOR", 1.5, 1, 1000),
  SPECULAR("Specular", 1, 0, 1),
  SPECULAR_COLOR("SpecularColor", 1),
  TRANSMISSION("Transmission", 0, 0, 1),
  SOLID("Solid", 0, 0, 1),
  ATTENUATION_COLOR("AttenuationColor", 1, 0, 1),
  ATTENUATION_DISTANCE("AttenuationDistance", 0),
  CLEARCOAT("Clearcoat", 0, 0, 1),
  CLEARCOAT_ROUGHNESS("ClearcoatRoughness", 0, 0, 1),
  CLEARCOAT_NORMAL_SCALE("ClearcoatNormalScale", 1),
  SHEEN_COLOR("SheenColor", 0, 0, 1),
  SHEEN_ROUGHNESS("SheenRoughness", 0, 0, 1),
  DOUBLE_SIDED("DoubleSided", 1, 0, 1),
  UNLIT("Unlit", 0, 0, 1);

  final String parameter;
  final double usual;
  private final double least;
  private final double greatest;

  Standard(String parameter, double usual) {
    this(parameter, usual, 0, Float.MAX_VALUE);
  }

  Standard(String parameter, double usual, double least, double greatest) {
    this.parameter = parameter;
    this.usual = usual;
    this.least = least;
    this.greatest = greatest;
  }

  double clamp(double value) {
    return Math.clamp(value, least, greatest);
  }
}
