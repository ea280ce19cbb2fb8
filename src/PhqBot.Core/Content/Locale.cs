using System.Text.RegularExpressions;

namespace PhqBot.Core.Content;

/// <summary>Every sentence that a patient reads in one language, by dotted key.</summary>
public sealed partial class Locale
{
    private readonly Dictionary<string, (string Text, Yaml Source)> _texts = [];

    /// <param name="files">A later file's key replaces an earlier one's, so an override need only hold what it changes.</param>
    internal Locale(string language, IEnumerable<ContentFile> files, Locale? builtInEnglish)
    {
        Language = language;
        foreach (var file in files)
        {
            Add("", Yaml.Parse(file));
        }

        if (builtInEnglish is not null)
        {
            CheckAgainst(builtInEnglish);
        }
    }

    /// <summary>The folder's name in <c>locales/</c>: <c>en</c>, <c>es</c>.</summary>
    public string Language { get; }

    public IEnumerable<string> Keys => _texts.Keys;

    public string? Find(string key) => _texts.TryGetValue(key, out var entry) ? entry.Text : null;

    /// <summary>The text with its placeholders filled in one pass, so braces in a value stay text.</summary>
    /// <exception cref="ContentException">There is no such key.</exception>
    public string Text(string key, params (string Name, object Value)[] values)
    {
        var text = Find(key) ?? throw Missing(key);
        return values.Length == 0
            ? text
            : Placeholder()
                .Replace(text, match => $"{values.FirstOrDefault(value => value.Name == match.Groups[1].Value).Value}");
    }

    private void Add(string key, Yaml node)
    {
        if (key != "" && !node.IsMap)
        {
            // Otherwise a clinic's new sentence would be hidden in texts by the built-in short form.
            _texts.Remove(key + "-sms");
            _texts[key] = (node.Text, node);
            return;
        }

        foreach (
            var (name, child) in node.Entries.OrderBy(entry => entry.Key.EndsWith("-sms", StringComparison.Ordinal))
        )
        {
            Add(key == "" ? name : $"{key}.{name}", child);
        }
    }

    private void CheckAgainst(Locale model)
    {
        foreach (var (key, (text, _)) in model._texts)
        {
            if (_texts.TryGetValue(key, out var own))
            {
                if (!Placeholders(own.Text).SetEquals(Placeholders(text)))
                {
                    var expected = Placeholders(text).DefaultIfEmpty("nothing in braces");
                    throw own.Source.Fault($"'{key}' must hold {string.Join(" and ", expected)}.");
                }
            }
            // Crisis resources are checked for the clinic's own region alone.
            else if (
                !key.EndsWith("-sms", StringComparison.Ordinal) && !key.StartsWith("crisis.", StringComparison.Ordinal)
            )
            {
                throw Missing(key);
            }
        }
    }

    /// <summary>A misspelled key would otherwise leave the built-in sentence in place without a word.</summary>
    internal void RefuseStrays(IReadOnlySet<string> used)
    {
        foreach (var (key, (_, source)) in _texts)
        {
            var plain = key.EndsWith("-sms", StringComparison.Ordinal) ? key[..^"-sms".Length] : key;
            if (
                !used.Contains(plain)
                && key.Split('.') is not ["crisis", _, "resources" or "now" or "line" or "call" or "emergency"]
            )
            {
                throw source.Fault($"'{key}' is not a text that PhqBot uses. Check its spelling and indentation.");
            }
        }
    }

    private ContentException Missing(string key) => new($"locales/{Language}/texts/: no file has the text '{key}'.");

    private static HashSet<string> Placeholders(string text) =>
        [.. Placeholder().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Placeholder();
}
