using System.Security.Cryptography;
using System.Text.Json;
using PhqBot.Core.Content;

namespace PhqBot.Core.Instruments;

/// <summary>Reads and checks the files of <c>dialogs/</c>.</summary>
internal sealed class InstrumentFiles(IReadOnlyList<Locale> locales)
{
    // A Teams card shows six buttons.
    private const int MostOptions = 6;

    /// <summary>The keys that the instruments read so far have named.</summary>
    public HashSet<string> TextsUsed { get; } = [];

    public IReadOnlyList<Instrument> Read(IEnumerable<ContentFile> files)
    {
        var roots = files
            .GroupBy(file => file.Name.ToLowerInvariant())
            .ToDictionary(same => same.Key, same => Yaml.Parse(same.Last()));
        List<Instrument> instruments = [.. roots.Select(root => Read(root.Key, root.Value))];
        foreach (var gated in instruments.Where(instrument => instrument.Gate is not null))
        {
            var gate = instruments.Find(other => other.Id == gated.Gate);
            if (
                gate is null
                || gate.Items.Count >= gated.Items.Count
                || !Digest(gate.Items).Equals(Digest(gated.Items.Take(gate.Items.Count)), StringComparison.Ordinal)
            )
            {
                throw roots[gated.Id]
                    ["gate"]
                    .Fault($"the gate '{gated.Gate}' must be an instrument made of this one's first items.");
            }
        }

        return instruments;
    }

    private Instrument Read(string id, Yaml root)
    {
        root.Only(
            "name",
            "keywords",
            "stem",
            "scale",
            "options",
            "items",
            "difficulty",
            "bands",
            "missing",
            "meaningfulChange",
            "provisional",
            "gate",
            "clinicianNote",
            "codes"
        );
        var missing = root.Optional("missing")?.Only("allowed", "prorate");
        var codes = root.Optional("codes")?.Only("panel", "total");
        var difficulty = root.Optional("difficulty")?.Only("text", "code", "options");
        var instrument = new Instrument
        {
            Id = id,
            Name = root["name"].Text,
            Keywords = [.. root.Optional("keywords")?.Items.Select(keyword => keyword.Text) ?? []],
            Stem = Wording(root["stem"]),
            AsksFrequency =
                root.Optional("scale") is { } scale
                && (
                    scale.Text.Equals("frequency", StringComparison.OrdinalIgnoreCase)
                        ? true
                        : throw scale.Fault("the only scale is 'frequency'.")
                ),
            Options = Options(root["options"]),
            Items = [.. root["items"].Items.Select(Item)],
            Difficulty = difficulty is null
                ? null
                : new(Wording(difficulty["text"]), difficulty.Optional("code")?.Text, Options(difficulty["options"])),
            Bands =
            [
                .. root["bands"]
                    .Items.Select(band => new Band(
                        band.Only("name", "from", "text")["name"].Text,
                        band["from"].Number,
                        Wording(band["text"])
                    )),
            ],
            MissingAllowed = missing?["allowed"].Number ?? 0,
            Prorates = missing?["prorate"].Flag ?? false,
            MeaningfulChange = root.Optional("meaningfulChange")?.Number,
            HasProvisionalFinding = root.Optional("provisional")?.Flag ?? false,
            Gate = root.Optional("gate")?.Text,
            ClinicianNote = root.Optional("clinicianNote")?.Text,
            PanelCode = codes?.Optional("panel")?.Text,
            TotalCode = codes?.Optional("total")?.Text,
        };
        Check(instrument, root);
        return instrument with { Version = Digest(instrument) };
    }

    private static void Check(Instrument instrument, Yaml root)
    {
        var starts = instrument.Bands.Select(band => band.From).ToList();
        Require(instrument.Items.Count > 0, "items", "there must be at least one item.");
        Require(instrument.Items.Count(item => item.IsSafety) <= 1, "items", "only one item can be the safety item.");
        Require(
            starts is [0, ..] && starts.Zip(starts.Skip(1)).All(pair => pair.First < pair.Second),
            "bands",
            "bands must start at 0 and rise."
        );
        Require(starts[^1] <= instrument.HighestTotal, "bands", $"no total can be above {instrument.HighestTotal}.");
        Require(instrument.MissingAllowed < instrument.Items.Count, "missing", "at least one item must be answered.");
        Require(
            !instrument.AsksFrequency || instrument.Options.Count == 4,
            "options",
            "the frequency scale has four options."
        );
        Require(
            !instrument.HasProvisionalFinding || (instrument.AsksFrequency && instrument.Items.Count >= 5),
            "provisional",
            "the provisional finding needs the PHQ's items and options."
        );

        void Require(bool holds, string key, string problem)
        {
            if (!holds)
            {
                throw root[key].Fault(problem);
            }
        }
    }

    private Item Item(Yaml item)
    {
        item.Only("text", "topic", "code", "safety");
        var isSafety = item.Optional("safety")?.Flag ?? false;
        return isSafety || item["text"].Text != "phq.self-harm"
            ? new(Wording(item["text"]), item.Optional("topic")?.Text, item.Optional("code")?.Text, isSafety)
            : throw item.Fault("the self-harm item needs 'safety: true'.");
    }

    private List<AnswerOption> Options(Yaml list) =>
        list.Items.Count is >= 2 and <= MostOptions
            ?
            [
                .. list.Items.Select(option => new AnswerOption(
                    Wording(option.Only("text", "code")["text"]),
                    option.Optional("code")?.Text
                )),
            ]
            : throw list.Fault($"there must be 2 to {MostOptions} options.");

    private Wording Wording(Yaml key)
    {
        TextsUsed.Add(key.Text);
        return new(
            locales.ToDictionary(
                locale => locale.Language,
                locale =>
                    locale.Find(key.Text)
                    ?? throw key.Fault($"no file in locales/{locale.Language}/texts/ has the text '{key.Text}'.")
            )
        );
    }

    private static string Digest<T>(T value) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value)))[..12];
}
