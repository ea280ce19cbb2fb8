using System.Security.Cryptography;
using System.Text;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>Stops the bot and another machine from answering each other without end.</summary>
internal static class LoopGuard
{
    private const int MostAutomatic = 2;
    private const int MostIdentical = 10;
    private const int MostIdenticalInCrisis = 30;
    private const int MostFruitless = 20;

    /// <summary>People repeat "hello?", but not a whole sentence letter for letter.</summary>
    private const int ShortestSentence = 25;

    public static void Count(Turn turn, HeardMessage heard, bool afterBreak)
    {
        var state = afterBreak ? turn.State with { Fruitless = 0, Identical = 0, Automatic = 0 } : turn.State;
        var digest = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(heard.Text)), 0, 4);
        var identical = digest == state.LastDigest ? state.Identical + 1 : 1;
        var isParroted = heard.Text.Length >= ShortestSentence && heard.Reading.HasUnreadWords;
        var parroted = isParroted ? identical : 0;
        turn.State = state with
        {
            Fruitless = state.Fruitless + 1,
            LastDigest = digest,
            Identical = identical,
            Automatic = heard.Reading.SeemsAutomatic ? state.Automatic + 1 : parroted,
        };
    }

    public static bool HoldsBack(Turn turn, HeardMessage heard)
    {
        var state = turn.State;

        // Only phones and chat apps answer by themselves. A new question is never held back, or its answer would be to something unseen.
        var isSameQuestion =
            (turn.Before.Stage, turn.Before.Screening?.Position) == (state.Stage, state.Screening?.Position);
        if (turn.Circumstances.IsAnonymous || heard.IsClick || !isSameQuestion || state.Fruitless == 0)
        {
            return false;
        }

        var identical = Math.Min(state.Identical, state.Fruitless);
        if (heard.Reading.Risk.Level != RiskLevel.None || heard.Reading.Command == Command.Help)
        {
            return identical > MostIdenticalInCrisis;
        }

        // Someone waiting for help may well send the same plea several times.
        var mayBePlea = turn.IsInDanger && !heard.Reading.SeemsAutomatic;
        if (state.Automatic > (mayBePlea ? MostIdentical : MostAutomatic))
        {
            return true;
        }

        return turn.IsInDanger
            ? identical > MostIdenticalInCrisis
            : identical > MostIdentical || state.Fruitless > MostFruitless;
    }
}
