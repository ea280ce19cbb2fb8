using PhqBot.Core.Content;

namespace PhqBot.Core.Instruments;

/// <summary>One text in every language.</summary>
public sealed record Wording(IReadOnlyDictionary<string, string> ByLanguage)
{
    /// <summary>Falls back to English for a language that was added after this version of the instrument.</summary>
    public string In(string language) => ByLanguage.GetValueOrDefault(language) ?? ByLanguage[Catalog.DefaultLanguage];
}
