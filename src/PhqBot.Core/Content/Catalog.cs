using PhqBot.Core.Instruments;

namespace PhqBot.Core.Content;

/// <summary>The instruments and languages of <c>dialogs/</c> and <c>locales/</c>, checked as a whole.</summary>
public sealed class Catalog
{
    /// <summary>The language used when nothing points to another.</summary>
    public const string DefaultLanguage = "en";

    private static readonly Lazy<Catalog> Shipped = new(() => Load([]));
    private readonly IReadOnlyList<ContentFile> _files;

    private Catalog(IReadOnlyList<ContentFile> builtIn, IReadOnlyList<ContentFile> overrides)
    {
        _files = [.. builtIn, .. overrides];
        var model = new Locale(DefaultLanguage, TextsOf(DefaultLanguage, builtIn), null);
        Locales =
        [
            .. _files
                .Select(file => file.Path.Split('/'))
                .Where(parts => parts is ["locales", _, _, _])
                .Select(parts => parts[1])
                .Distinct()
                .Select(language => new Locale(language, TextsOf(language, _files), model)),
        ];
        var dialogs = new InstrumentFiles(Locales);
        Instruments = dialogs.Read(_files.Where(file => file.Path.StartsWith("dialogs/", StringComparison.Ordinal)));
        HashSet<string> used = [.. model.Keys, .. dialogs.TextsUsed];
        foreach (var locale in Locales)
        {
            locale.RefuseStrays(used);
        }
    }

    /// <summary>The files that ship with the library.</summary>
    public static Catalog BuiltIn => Shipped.Value;

    public IReadOnlyList<Instrument> Instruments { get; }

    public IReadOnlyList<Locale> Locales { get; }

    /// <summary>
    /// The built-in files with a clinic's own on top: an instrument replaces its namesake,
    /// texts replace key by key, and vocabulary is added.
    /// </summary>
    /// <exception cref="ContentException">A file is broken or misplaced, or something is missing.</exception>
    public static Catalog Load(IEnumerable<ContentFile> overrides)
    {
        List<ContentFile> own = [.. overrides.OrderBy(file => file.Path, StringComparer.Ordinal)];
        var misplaced = own.Find(file =>
            file.Path.Split('/') is not (["dialogs", _] or ["locales", _, "texts" or "vocabulary", _])
        );
        return misplaced is null
            ? new Catalog([.. ContentFile.BuiltIn()], own)
            : throw new ContentException(
                $"{misplaced.Path}: data files belong in dialogs/, locales/LANGUAGE/texts/ or locales/LANGUAGE/vocabulary/."
            );
    }

    /// <summary>Finds <c>phq-9</c> by that id, in any case, with or without the hyphen.</summary>
    public Instrument? FindInstrument(string id) =>
        Instruments.FirstOrDefault(instrument =>
            Squeeze(instrument.Id).Equals(Squeeze(id), StringComparison.OrdinalIgnoreCase)
        );

    /// <exception cref="ArgumentException">There is no such instrument.</exception>
    public Instrument Instrument(string id) =>
        FindInstrument(id)
        ?? throw new ArgumentException(
            $"There is no instrument '{id}'. Choose from: {string.Join(", ", Instruments.Select(known => known.Id))}."
        );

    /// <summary>Finds a language by its code or a fuller tag such as <c>es-MX</c>.</summary>
    public Locale? FindLocale(string? tag) =>
        Locales.FirstOrDefault(locale => locale.Language.Equals(tag, StringComparison.OrdinalIgnoreCase))
        ?? Locales.FirstOrDefault(locale =>
            locale.Language.Equals(tag?.Split('-', '_')[0], StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>That language, or English if there is no such language.</summary>
    public Locale Locale(string? tag) => FindLocale(tag) ?? FindLocale(DefaultLanguage)!;

    /// <summary>Every language's vocabulary files, the built-in ones first.</summary>
    internal IEnumerable<(string Language, ContentFile File)> Vocabulary =>
        _files
            .Where(file => file.Path.Split('/') is ["locales", _, "vocabulary", _])
            .Select(file => (file.Path.Split('/')[1], file));

    private static IEnumerable<ContentFile> TextsOf(string language, IEnumerable<ContentFile> files) =>
        files.Where(file => file.Path.StartsWith($"locales/{language}/texts/", StringComparison.Ordinal));

    private static string Squeeze(string id) => id.Replace("-", "", StringComparison.Ordinal).Trim();
}
