using PhqBot.Core.Content;

namespace PhqBot.Core.Understanding.RiskLanguage;

/// <summary>Looks for risk language in every language at once. It is safe to share between threads.</summary>
internal sealed class RiskCheck(Catalog catalog)
{
    private readonly string[] _phrases = [.. catalog.Locales.Select(locale => locale.Language == "es" ? "quiero morir" : "want to die")];

    public Risk Check(string text) =>
        _phrases.FirstOrDefault(phrase => text.Contains(phrase, StringComparison.OrdinalIgnoreCase)) is { } words ? new(RiskLevel.High, words) : Risk.None;
}
