using PhqBot.Core.Content;
using PhqBot.Core.Instruments;

namespace PhqBot.Entry.Cli;

/// <summary>What <c>--instrument</c> and <c>--language</c> name.</summary>
internal static class CatalogOptions
{
    public static Instrument ChooseInstrument(this Catalog catalog, string id) =>
        catalog.FindInstrument(id)
        ?? throw new UserException(
            $"There is no instrument '{id}'. Choose from: {string.Join(", ", catalog.Instruments.Select(known => known.Id))}."
        );

    public static Locale ChooseLanguage(this Catalog catalog, string tag) =>
        catalog.FindLocale(tag)
        ?? throw new UserException(
            $"There is no language '{tag}'. Choose from: {string.Join(", ", catalog.Locales.Select(known => known.Language))}."
        );
}
