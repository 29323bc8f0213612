// Fieldlight.exe, at the top of the zip. It starts the program in the folder bin, without a console.

#include <windows.h>

enum { kLongest = 32768, kCannotStart = 1 };

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE earlier, PWSTR arguments, int showing) {
    static const wchar_t kProgram[] = L"bin\\fieldlight.exe";
    static wchar_t program[kLongest + ARRAYSIZE(kProgram)];
    GetModuleFileNameW(NULL, program, kLongest);
    wcscpy(wcsrchr(program, L'\\') + 1, kProgram);

    STARTUPINFOW startup = {.cb = sizeof(startup)};
    PROCESS_INFORMATION started;
    if (CreateProcessW(program, GetCommandLineW(), NULL, NULL, FALSE, DETACHED_PROCESS, NULL, NULL, &startup,
                       &started))
        return 0;

    // Explorer unpacks only this file when it is started from inside the zip.
    wchar_t message[256];
    LoadStringW(instance, kCannotStart, message, ARRAYSIZE(message));
    MessageBoxW(NULL, message, L"Fieldlight", MB_ICONERROR);
    return 1;
}
