namespace PhqBot.Core.Content;

/// <summary>The texts without which a language is refused.</summary>
internal static class RequiredTexts
{
    public static IReadOnlySet<string> Keys { get; } = Read();

    private static HashSet<string> Read()
    {
        using var reader = new StreamReader(
            typeof(RequiredTexts).Assembly.GetManifestResourceStream("required-texts.txt")!
        );
        return
        [
            .. reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n').Where(line => line is not ("" or ['#', ..])),
        ];
    }
}
