#define ADD_PARM AddParmToObjOP
#include "../parameters.h"

// What facing.h reads, and the way up.
#define FACING \
    TEXT("choice", "Front", "Its own axis that goes ahead. Auto is +Z for an object, and -Z for a camera or a light."); \
    AddChoiceToParm("Auto"); \
    AddChoiceToParm("+X"); AddChoiceToParm("-X"); \
    AddChoiceToParm("+Y"); AddChoiceToParm("-Y"); \
    AddChoiceToParm("+Z"); AddChoiceToParm("-Z"); \
    VECTOR("Up", vector(0, 1, 0), "The way in the world that its top leans to.")
