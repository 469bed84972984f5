/* A native library for distance.epl. Build it with: cc -shared -fPIC -o distance.so distance.c -lm */
#include <math.h>
#include <stdint.h>

#ifdef _WIN32
#define DLL_API __declspec(dllexport)
#else
#define DLL_API
#endif

/* Returns the distance between two points. A third operand, if there is one, gets the point midway. */
DLL_API void Distance(uintptr_t *Adr, unsigned int NumOfOpr, void *Ret) {
    const double *from = (const double *) Adr[0], *to = (const double *) Adr[1];
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
        squares += (to[axis] - from[axis]) * (to[axis] - from[axis]);
        if (NumOfOpr > 2)
            ((double *) Adr[2])[axis] = (from[axis] + to[axis]) / 2;
    }
    *(double *) Ret = sqrt(squares);
}
