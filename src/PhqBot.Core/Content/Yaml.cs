using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace PhqBot.Core.Content;

/// <summary>A place in a YAML file. Whatever is wrong there is reported with its file and line.</summary>
internal sealed class Yaml(string path, YamlNode node)
{
    public static Yaml Parse(ContentFile file)
    {
        var stream = new YamlStream();
        try
        {
            stream.Load(new StringReader(file.Text));
        }
        catch (YamlException fault)
        {
            throw new ContentException($"{file.Path}, line {fault.Start.Line}: {fault.Message}");
        }
        catch (InvalidOperationException)
        {
            throw new ContentException(
                $"{file.Path}: this is not valid YAML. Look for a bracket or quote that is not closed."
            );
        }

        return stream.Documents switch
        {
            [] => new Yaml(file.Path, new YamlMappingNode()),
            [var only] => new Yaml(file.Path, only.RootNode),
            _ => throw new Yaml(file.Path, stream.Documents[1].RootNode).Fault("remove the '---' above this line."),
        };
    }

    public bool IsMap => node is YamlMappingNode;

    public bool IsList => node is YamlSequenceNode;

    public string Text =>
        node is YamlScalarNode { Value: { } value } && !string.IsNullOrWhiteSpace(value)
            ? value.Trim()
            : throw Fault("expected some text. If it starts with a brace or holds a colon, put it in quotes.");

    public int Number =>
        int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"expected a whole number, not '{Text}'.");

    public bool Flag =>
        bool.TryParse(Text, out var flag) ? flag : throw Fault($"expected true or false, not '{Text}'.");

    public IReadOnlyList<Yaml> Items =>
        node is YamlSequenceNode list
            ? [.. list.Children.Select(child => new Yaml(path, child))]
            : throw Fault("expected a list.");

    public IEnumerable<(string Key, Yaml Value)> Entries =>
        node is YamlMappingNode map
            ? map.Children.Select(entry => (new Yaml(path, entry.Key).Text, new Yaml(path, entry.Value)))
            : throw Fault("expected 'key: value' lines.");

    public Yaml this[string key] => Optional(key) ?? throw Fault($"'{key}' is missing.");

    public Yaml? Optional(string key) => Entries.FirstOrDefault(entry => entry.Key == key).Value;

    /// <summary>Refuses any other key: a misspelled <c>safety</c> must not pass for an absent one.</summary>
    public Yaml Only(params string[] keys)
    {
        var (key, value) = Entries.FirstOrDefault(entry => !keys.Contains(entry.Key));
        return value is null
            ? this
            : throw value.Fault($"'{key}' is not known here. Expected one of: {string.Join(", ", keys)}.");
    }

    public ContentException Fault(string problem) => new($"{path}, line {node.Start.Line}: {problem}");
}
