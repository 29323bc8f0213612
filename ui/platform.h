#pragma once

// All that depends on the operating system is behind this header.

#include <QtGlobal>

namespace fieldlight {

[[nodiscard]] bool errorsGoToTerminal();

[[nodiscard]] double millisecondsSinceStart();
/// The most that the program has had in use, or zero where that cannot be found.
[[nodiscard]] double peakMemoryMib();

/// Gives the system back what the allocator is holding on to. It takes a moment.
void returnFreedMemory();

/// Whether a window could be opened.
[[nodiscard]] bool hasDisplay();

/// Gives OpenGL a display where there is none: a private Xvfb, with no network port, which ends when this
/// object or the program does. Make it before the application object.
class DisplayForRendering {
public:
    DisplayForRendering();
    ~DisplayForRendering();
    Q_DISABLE_COPY_MOVE(DisplayForRendering)

private:
    int m_server = 0;
};

/// From now on the system lets no part of the program open a network connection, where it can do that. Call
/// it once the display, which may be a remote one, is connected.
void giveUpNetwork();

/// Numbers in files have a decimal point, whatever the user's locale. Call it after making the application
/// object.
void useCNumbers();

/// Starts the program afresh on Mesa's software renderer. Returns only if that has been tried or cannot be.
void restartInSoftware(char** argv, bool keepDisplay);

}  // namespace fieldlight
