namespace PhqBot.Faults.Rig;

/// <summary>The build under test, and the seed of every choice.</summary>
internal sealed record Run(string ServiceDll, int Seed)
{
    /// <summary>Each chooser has dice of its own, so that the order in which they happen to run changes no choice.</summary>
    public Random Dice(string chooser) =>
        new(
            BitConverter.ToInt32(
                System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes($"{Seed} {chooser}"))
            )
        );
}
