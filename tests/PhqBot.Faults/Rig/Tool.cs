using System.Diagnostics;

namespace PhqBot.Faults.Rig;

internal static class Tool
{
    /// <exception cref="IOException">It is not installed, or it failed.</exception>
    public static async Task RunAsync(params string[] command)
    {
        // Through env, so that a missing program fails like any other.
        using var process = Process.Start(
            new ProcessStartInfo("env", command)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                WorkingDirectory = "/",
            }
        )!;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new IOException($"'{string.Join(' ', command)}' failed: {string.Concat(said).Trim()}");
        }
    }
}
