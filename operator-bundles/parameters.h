// Shorthands for installation scripts. Define ADD_PARM as the type's AddParm function first.

#define UNBOUNDED (1 / 0.0)

#define FLOAT(name, value, least, greatest, help) \
    ADD_PARM("float", name); SetFloatParmDefault(value); SetParmRange(least, greatest); SetParmHelp(help)
#define CHECK(name, value, help) \
    ADD_PARM("check", name); SetFloatParmDefault(value); SetParmHelp(help)
#define COLOR(name, value, greatest, help) \
    ADD_PARM("color", name); SetColorParmDefault(value); SetParmRange(0, greatest); SetParmHelp(help)
#define VECTOR(name, value, help) \
    ADD_PARM("vector", name); SetColorParmDefault(value); SetParmHelp(help)

// For a string or a path; or for a choice, whose AddChoiceToParm calls follow, the default first.
#define TEXT(kind, name, help) \
    ADD_PARM(kind, name); SetParmHelp(help)
