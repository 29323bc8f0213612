#pragma once

// All that depends on the operating system is behind this header. Each system has one file beside it.

#include <QStringList>

#include <cstdio>

namespace fieldlight {

/// Without the program's name. Patterns such as *.jpg are filled in where no shell has done so.
[[nodiscard]] QStringList wordsOfCommand(int argc, char** argv);

/// To the standard output or the standard error, which get UTF-8. False if it could not be written.
bool writeText(std::FILE* stream, const QString& text);

/// Shows a failure in a message box if the program has no standard error.
void showIfNoConsole(const QString& failure);

[[nodiscard]] bool errorsGoToTerminal();

[[nodiscard]] double millisecondsSinceStart();
/// The most that the program has had in use, or zero where that cannot be found.
[[nodiscard]] double peakMemoryMib();

/// Has large blocks go back to the system as soon as they are freed, and keeps the heaps few.
void mapLargeBlocksApart();
/// Gives the system back what the allocator is holding on to. It takes a moment.
void returnFreedMemory();

/// Has Ctrl+C and its like remove every TemporaryPath before they end the program, and has a limit on the
/// size of files give an error in place of ending it.
void endTidilyOnSignals();

/// A name under which the standard input can be compared with files, or empty.
[[nodiscard]] QString standardInputFile();

/// In an unpacked archive, points the libraries at its data. Call it first of all.
void prepareProcess();

/// Gives numbers in files a decimal point, whatever the user's locale, and loads an archive's fonts. Call it
/// after making the application object.
void prepareApplication();

/// Closes a console that the system opened for this program alone.
void prepareToShowWindow();

/// Has Qt lay out text without a display. Call it before making the application object.
void useNoDisplay();

/// Has Qt use X11 or Wayland, whichever answers. Returns whether either does.
[[nodiscard]] bool chooseDisplay();

/// Gives OpenGL a display where no X server answers: a private Xvfb, with no network port, which ends when
/// this object or the program does; or else Wayland. Make it before the application object.
class DisplayForRendering {
public:
    DisplayForRendering();
    ~DisplayForRendering();
    Q_DISABLE_COPY_MOVE(DisplayForRendering)

private:
    int m_server = 0;
};

/// From now on the system lets no part of the program open a network connection, where it can do that. Call
/// it once the display, which may be a remote one, is connected. False if the system should have done so, and
/// refused.
[[nodiscard]] bool giveUpNetwork();

/// What to do about an OpenGL that is too old.
[[nodiscard]] QString adviceOnDrivers();

/// Lines for a bug report that only this system has, in English.
[[nodiscard]] QStringList platformReport();

/// Has OpenGL come from Mesa's software renderer, whichever vendor's driver is installed, here and in any
/// program that this one starts. Call it before OpenGL is first used. False if there is none to use.
bool useSoftwareDriver();

/// Starts the program afresh on Mesa's software renderer. Returns only if that has been tried or cannot be.
void restartInSoftware(char** argv, bool keepDisplay);

}  // namespace fieldlight
