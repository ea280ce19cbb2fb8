using System.Diagnostics.CodeAnalysis;
using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>The dialog as a function: a state and an input give a new state, a reply and events. It is safe to share between threads.</summary>
public sealed class Screener
{
    private static readonly string[] CrisisTexts = ["resources", "now", "line", "call", "emergency"];
    private readonly Func<string, string, Instrument>? _findVersion;

    /// <param name="findVersion">Gives an instrument by id and version, for a screening that began before its files changed.</param>
    /// <exception cref="ContentException">Some language has no crisis resources for the clinic's region.</exception>
    public Screener(
        Catalog catalog,
        Reader reader,
        ClinicPolicy policy,
        Func<string, string, Instrument>? findVersion = null
    )
    {
        Catalog = catalog;
        Reader = reader;
        _findVersion = findVersion;
        ChangePolicy(policy);
    }

    public Catalog Catalog { get; }

    public Reader Reader { get; }

    public ClinicPolicy Policy { get; private set; }

    /// <summary>For a clinic that changes its choices while conversations are under way.</summary>
    /// <exception cref="ContentException">Some language has no crisis resources for the new region. The old policy stays.</exception>
    [MemberNotNull(nameof(Policy))]
    public void ChangePolicy(ClinicPolicy policy)
    {
        foreach (var locale in Catalog.Locales)
        {
            Array.ForEach(CrisisTexts, name => locale.Text($"crisis.{policy.CrisisRegion}.{name}"));
        }

        Policy = policy;
    }

    public Outcome Respond(DialogState state, Input input, Circumstances circumstances)
    {
        var turn = new Turn(this, state, circumstances);
        if (state.ExpiresAt <= circumstances.Now)
        {
            SittingSteps.Close(turn);
        }

        switch (input)
        {
            case Input.Message message when MessageReader.Read(turn, message) is { } heard:
                MessageRouter.Hear(turn, heard);
                break;
            case Input.Click click:
                MessageRouter.Hear(turn, ClickReader.Read(turn, click));
                break;
            case Input.Open open:
                SittingSteps.Open(turn, open.MayInvite);
                break;
            case Input.Invite invite:
                SittingSteps.Close(turn);
                turn.State = turn.State with { Language = invite.Language };
                SittingSteps.Invite(turn, invite.Sitting);
                break;
            case Input.Remind:
                SittingSteps.Remind(turn);
                break;
            case Input.Close:
                SittingSteps.Close(turn);
                break;
        }

        return turn.Finish();
    }

    /// <summary>One of the clinic's crisis texts: <c>resources</c>, <c>now</c>, <c>line</c>, <c>call</c> or <c>emergency</c>.</summary>
    public string Crisis(string? language, string name) =>
        Catalog.Locale(language).Text($"crisis.{Policy.CrisisRegion}.{name}");

    internal Instrument InstrumentOf(ScreeningProgress screening) =>
        Catalog.FindInstrument(screening.Instrument) is { } current && current.Version == screening.Version
            ? current
            : _findVersion?.Invoke(screening.Instrument, screening.Version)
                ?? throw new InvalidOperationException(
                    $"Version {screening.Version} of {screening.Instrument} is not known."
                );
}
