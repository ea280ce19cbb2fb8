using System.Text.RegularExpressions;
using PhqBot.Core.Understanding;

namespace PhqBot.Features.Alerts;

/// <summary>Tells "calling her about the overdose" from "I took an overdose", in a text from someone who gets notices.</summary>
internal static partial class StaffWords
{
    /// <summary>Goes by the nearest word that says who is meant, looking back from the risk words first. With none, it is their own.</summary>
    public static bool ShowOwnDanger(string text, Risk risk)
    {
        if (risk.Level == RiskLevel.None)
        {
            return false;
        }

        var start = Math.Max(0, text.IndexOf(risk.Words, StringComparison.OrdinalIgnoreCase));
        var cues = Cue().Matches(text);
        var nearest = cues.LastOrDefault(cue => cue.Index < start + risk.Words.Length) ?? cues.FirstOrDefault();
        return nearest?.Groups["self"].Success ?? true;
    }

    [GeneratedRegex(
        @"\b(?:(?<self>i|im|ive|my|myself|yo|mi|quiero|estoy)"
            + @"|she|he|her|him|his|they|them|their|pt|patient|client|ella|paciente"
            + @"|call(?:ed|ing)?|spoke|speaking|assess\w*|risk|alert|llam\w+|riesgo)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Cue();
}
